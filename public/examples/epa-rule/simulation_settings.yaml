# Made from the templates of subpart OOOOb. Sites and emission sizes are synthetic. The counts of sources and how often
# they fail are EPA's modelling figures, at second hand.
parameter_level: simulation_settings
version: "4.0"
baseline_program: No program
reference_program: OOOOb required program
simulation_count: 100
preseed_random: true
input_directory: ./
