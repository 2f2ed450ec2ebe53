# Made from the templates of subpart OOOOb. Sites and emission sizes are synthetic. The counts of sources and how often
# they fail are EPA's modelling figures, at second hand.
parameter_level: virtual_world
version: "4.0"
start_date: [2025, 1, 1]
end_date: [2029, 12, 31]
site_samples: 50
infrastructure:
  sites_file: sites.csv
  site_type_file: site_types.csv
emissions:
  emissions_file: emissions.csv
  kinds_file: kinds_second_hand.csv
