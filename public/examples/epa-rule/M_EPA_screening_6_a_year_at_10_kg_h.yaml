# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.
parameter_level: methods
version: "4.0"
method_name: EPA screening 6 a year at 10 kg/h
deployment_type: mobile
measurement_scale: site
sensor:
  type: detection_curve
  rate_at_50_percent: 1.3888888888888888
  rate_at_90_percent: 2.7777777777777777
coverage:
  group: Screening at 10 kg/h
surveys_per_year: 6
survey_time: 2
reporting_delay: 5
time_between_sites:
  values: [3]
cost:
  per_site: 120
follow_up:
  preferred_method: EPA follow-up OGI
