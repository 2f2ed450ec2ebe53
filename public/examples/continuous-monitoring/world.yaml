# Synthetic example: every figure is illustrative.
parameter_level: virtual_world
version: '4.0'
start_date: [2025, 1, 1]
end_date: [2029, 12, 31]
infrastructure:
  sites_file: sites.csv
  site_type_file: site_types.csv
  equipment_group_file: equipment.csv
  sources_file: sources.csv
emissions:
  emissions_file: emissions.csv
repairs:
  cost:
    values: [150, 250, 900]
  delay:
    values: [7, 14, 30]
