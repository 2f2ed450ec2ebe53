# Synthetic example: every figure is illustrative.
parameter_level: programs
version: '4.0'
program_name: Monitors everywhere
method_labels: [Monitor, OGI follow-up]
