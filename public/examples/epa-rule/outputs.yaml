# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.
parameter_level: outputs
version: "4.0"
