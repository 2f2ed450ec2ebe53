# Synthetic example: every figure is illustrative.
parameter_level: programs
version: '4.0'
program_name: Semiannual aerial
method_labels: [Aircraft semiannual, OGI follow-up]
