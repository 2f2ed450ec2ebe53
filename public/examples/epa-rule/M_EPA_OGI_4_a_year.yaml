# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.
parameter_level: methods
version: "4.0"
method_name: EPA OGI 4 a year
deployment_type: mobile
measurement_scale: component
sensor:
  type: OGI_camera_zim
coverage:
  group: OGI camera
surveys_per_year: 4
survey_time: 120
reporting_delay: 0
cost:
  per_site: 600
