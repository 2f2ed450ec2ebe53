# Synthetic example: every figure is illustrative.
parameter_level: programs
version: '4.0'
program_name: No program
method_labels: []
