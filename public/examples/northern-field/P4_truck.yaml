# Synthetic example: every figure is illustrative.
parameter_level: programs
version: '4.0'
program_name: Year-round truck
method_labels: [Truck, OGI follow-up]
