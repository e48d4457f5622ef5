// The accounts of the examples in the OpenAPI description. In the order of the routes, the examples run against one new district.
export const GENERAL_FUND = '001-0000';
export const FOOD_SERVICE = '006-0000';
export const PAYROLL_CLEARING = '022-9900';
export const TEACHERS = '001-1110-111-0000-000000-001-00-000';
export const SUPPLIES = '001-1110-511-0000-000000-001-00-000';
export const COOKS = '006-3120-141-0000-000000-001-00-000';
export const PROPERTY_TAX = '001-1111-0000-000000-000';
export const RUN = '2025-11-28-BW';
