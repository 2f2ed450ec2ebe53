# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.
parameter_level: methods
version: "4.0"
method_name: EPA screening 6 a year at 2 kg/h
deployment_type: mobile
measurement_scale: site
sensor:
  type: detection_curve
  rate_at_50_percent: 0.2777777777777778
  rate_at_90_percent: 0.5555555555555556
coverage:
  group: Screening at 2 kg/h
surveys_per_year: 6
survey_time: 2
reporting_delay: 5
time_between_sites:
  values: [3]
cost:
  per_site: 120
follow_up:
  preferred_method: EPA follow-up OGI
