# Synthetic example: every figure is illustrative.
parameter_level: programs
version: '4.0'
program_name: Bimonthly aerial
method_labels: [Aircraft bimonthly, OGI follow-up]
