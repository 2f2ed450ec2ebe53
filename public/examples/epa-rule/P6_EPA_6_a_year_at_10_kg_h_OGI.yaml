# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.
parameter_level: programs
version: "4.0"
program_name: EPA 6 a year at 10 kg/h + OGI
method_labels: [EPA screening 6 a year at 10 kg/h, EPA OGI 1 a year, EPA follow-up OGI]
economics:
  discount_rate: 7
  carbon_price: 50
