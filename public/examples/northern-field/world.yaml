# Synthetic example: every figure is illustrative.
parameter_level: virtual_world
version: '4.0'
start_date: [2025, 1, 1]
end_date: [2029, 12, 31]
consider_weather: true
weather_file: weather.nc
infrastructure:
  sites_file: sites.csv
emissions:
  emissions_file: emissions.csv
  repairable_emissions:
    emissions_rate_source: leaks
    emissions_production_rate: 0.0065
    duration: 365
