# Synthetic example: every figure is illustrative.
parameter_level: programs
version: '4.0'
program_name: Bimonthly aerial + annual OGI
method_labels: [Aircraft bimonthly, OGI annual, OGI follow-up]
