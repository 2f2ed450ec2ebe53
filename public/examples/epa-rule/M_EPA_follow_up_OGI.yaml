# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.
parameter_level: methods
version: "4.0"
method_name: EPA follow-up OGI
deployment_type: mobile
measurement_scale: component
is_follow_up: true
sensor:
  type: OGI_camera_zim
coverage:
  group: OGI camera
survey_time: 120
reporting_delay: 0
crew_count: 20
cost:
  per_site: 600
