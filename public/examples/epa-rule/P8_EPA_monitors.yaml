# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.
parameter_level: programs
version: "4.0"
program_name: EPA monitors
method_labels: [EPA monitor, EPA follow-up OGI]
economics:
  discount_rate: 7
  carbon_price: 50
