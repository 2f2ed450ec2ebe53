# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.
parameter_level: simulation_settings
version: "4.0"
baseline_program: No program
reference_program: EPA quarterly OGI
simulation_count: 100
preseed_random: true
input_directory: ./
