/** Keys of LDAR-Sim 3, with what version 4 calls them. */
export const RENAMED_KEYS: Record<string, string> = {
  RS: 'surveys_per_year',
  LPR: 'emissions_production_rate',
  NRD: 'duration',
  n_crews: 'crew_count',
  MDL: 'minimum_detection_limit',
  label: 'method_name',
};

const OUTPUTS = 'Use the switches of the outputs level.';
const EMISSIONS_FILE = 'Set it in the emissions file.';
const GONE = 'Remove it.';

/** Keys that LDAR-Sim has retired and that are passed over, with what to do about each. */
export const RETIRED_KEYS = new Map([
  ['pregenerate_leaks', 'Remove it: programs always share their emissions.'],
  ['print_from_simulation', GONE],
  ['print_from_simulations', GONE],
  ['outputs', OUTPUTS],
  ['site_visits', OUTPUTS],
  ['leaks', OUTPUTS],
  ['sites', OUTPUTS],
  ['timeseries', OUTPUTS],
  ['plots', OUTPUTS],
  ['batch_reporting', OUTPUTS],
  ['make_plots', OUTPUTS],
  ['consider_venting', 'Describe vents as non-repairable emissions.'],
  ['weather_is_hourly', 'Remove it: the time step is read from the weather file.'],
  ['infrastructure_file', 'Use infrastructure.sites_file.'],
  ['subtype_file', 'Use infrastructure.site_type_file.'],
  ['leak_dist_params', EMISSIONS_FILE],
  ['leak_dist_type', EMISSIONS_FILE],
  ['leak_file', 'Use emissions.emissions_file.'],
  ['leak_file_use', EMISSIONS_FILE],
  ['max_leak_rate', EMISSIONS_FILE],
  ['units', EMISSIONS_FILE],
  ['n_init_leaks_prob', GONE],
  ['n_init_days', GONE],
  ['subtype_leak_dist_file', EMISSIONS_FILE],
  ['subtype_times_file', GONE],
  ['vent_file', 'Describe vents as non-repairable emissions.'],
  ['verification_cost', GONE],
  ['carbon_price_tonnes_CO2_equivalent', 'Use economics.carbon_price.'],
]);
