# Made from the templates of subpart OOOOb. Sites and emission sizes are synthetic. The counts of sources and how often
# they fail are EPA's modelling figures, at second hand.
parameter_level: outputs
version: "4.0"
