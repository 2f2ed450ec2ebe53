import { OGI, PLANE } from '../../../../src/engine/testing/scenarios.ts';

/** Values at every level, with an empty cell beside each. Tanks stand at sites of two sizes, and wells at one. */
export const LAYERED = {
  world: {
    end_date: '2024-06-30',
    'emissions.repairable_emissions.emissions_production_rate': 0.06,
    'emissions.repairable_emissions.emissions_rate_source': 'one',
    'emissions.non_repairable_emissions.emissions_production_rate': 0.03,
    'emissions.non_repairable_emissions.emissions_rate_source': 'one',
    'emissions.non_repairable_emissions.duration': 40,
  },
  methods: { OGI, plane: { ...PLANE, is_follow_up: true } },
  tables: {
    sites: `site_ID|lat|lon|site_type|equipment|repairable_emissions_production_rate|repairable_duration|OGI_survey_time|OGI_site_deployment|plane_surveys_per_year
      a|32|-102|pad||||||
      b|32|-102|battery||||||
      c|32|-102|battery|tank;tank;pump|0.09|100|30||
      d|32|-102|yard||||||`,
    siteTypes: `site_type|equipment|repairable_emissions_production_rate|repairable_duration|OGI_survey_time|OGI_spatial|OGI_deploy_months
      pad|well;tank||200|||
      battery|tank;pump|0.12||90|0.8|5,6
      yard||||||
      station|pump|||||`,
    equipment: `equipment|valve|hatch|seal|repairable_emissions_production_rate|non_repairable_emissions_production_rate|repairable_duration|OGI_survey_time|OGI_spatial|repairable_repair_cost
      well|3|||||||0.5|
      tank|1|2|||||||
      pump|||4|0.02||50|25||900
      spare|1||||||||`,
    sources: `component|source|repairable|persistent|active_duration|inactive_duration|emissions_production_rate|duration|emissions_rate_source|multiple_emissions_per_source|OGI_spatial|repair_cost
      valve|packing|TRUE|||||||||
      hatch|open|TRUE|FALSE|2|5||||FALSE|0.3|
      seal|face|TRUE|||||||||
      seal|vent|FALSE|||||||FALSE||`,
  },
};
