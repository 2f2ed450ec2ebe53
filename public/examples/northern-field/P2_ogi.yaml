# Synthetic example: every figure is illustrative.
parameter_level: programs
version: '4.0'
program_name: OGI three times a year
method_labels: [OGI]
