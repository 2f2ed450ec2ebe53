# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.
parameter_level: virtual_world
version: "4.0"
start_date: [2025, 1, 1]
end_date: [2029, 12, 31]
site_samples: 50
infrastructure:
  sites_file: sites.csv
emissions:
  emissions_file: emissions.csv
  repairable_emissions:
    emissions_production_rate: 0.0065
    emissions_rate_source: leaks
repairs:
  delay:
    values: [30]
