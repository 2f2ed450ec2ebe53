# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.
parameter_level: programs
version: "4.0"
program_name: EPA 12 a year at 5 kg/h
method_labels: [EPA screening 12 a year at 5 kg/h, EPA follow-up OGI]
economics:
  discount_rate: 7
  carbon_price: 50
