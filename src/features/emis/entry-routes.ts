// What a treasurer enters for the H collection besides the books.

import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { type Route, read, write } from '../../api/routes.js';
import { pageOfList } from '../../core/paging.js';
import { FiscalYear, Opu } from '../../core/wire.js';
import { Case, CaseDetails, CaseNumber, deleteCase, listCases, putCase, requireCase } from './cases.js';
import {
  BuildingDetails,
  BuildingProfile,
  DistrictProfile,
  deleteBuilding,
  listBuildings,
  putBuilding,
  putDistrictProfile,
  requireBuilding,
  requireDistrictProfile,
} from './profiles.js';

const YEAR = { fiscalYear: FiscalYear };
const CASE = { path: '/emis/h/:fiscalYear/cases/:number', params: { ...YEAR, number: CaseNumber }, answer: Case };
const PROFILE = { path: '/emis/h/:fiscalYear/profile', params: YEAR, answer: DistrictProfile };
const BUILDING = { path: '/emis/h/:fiscalYear/buildings/:opu', params: { ...YEAR, opu: Opu }, answer: BuildingProfile };

export const emisEntryRoutes: Route[] = [
  write({
    ...CASE,
    method: 'PUT',
    operationId: 'putCase',
    summary: 'Enter a civil proceeding for Statement R',
    permission: 'emis:manage',
    body: CaseDetails,
    example: {
      court: 'County Common Pleas',
      parties: [
        { type: 'P', name: 'Board of Education' },
        { type: 'D', name: 'Acme Roofing' },
      ],
      capacity: 'P',
      expenseToDate: '21480.00',
      expenseThisYear: '12930.00',
      description: 'A claim under the warranty on a roof.',
    },
    command: putCase,
  }),
  read({
    path: '/emis/h/:fiscalYear/cases',
    operationId: 'listCases',
    summary: "List a fiscal year's cases",
    permission: 'emis:read',
    params: YEAR,
    query: PAGED_BY_KEY,
    answer: PageOf(Case),
    read: (books, query) => pageOfList(query, listCases(books, query.fiscalYear), ({ number }) => number),
  }),
  read({ ...CASE, operationId: 'getCase', summary: 'Read a case', permission: 'emis:read', read: requireCase }),
  write({
    ...CASE,
    method: 'DELETE',
    operationId: 'deleteCase',
    summary: 'Delete a case',
    permission: 'emis:manage',
    command: deleteCase,
  }),
  write({
    ...PROFILE,
    method: 'PUT',
    operationId: 'putDistrictProfile',
    summary: "Enter the district's profile",
    permission: 'emis:manage',
    body: DistrictProfile,
    example: { centralOfficeSquareFeet: 4200, itcIrn: '000099' },
    command: putDistrictProfile,
  }),
  read({
    ...PROFILE,
    operationId: 'getDistrictProfile',
    summary: "Read the district's profile",
    permission: 'emis:read',
    read: (books, { fiscalYear }) => requireDistrictProfile(books, fiscalYear),
  }),
  write({
    ...BUILDING,
    method: 'PUT',
    operationId: 'putBuildingProfile',
    summary: "Enter a building's profile, under its operational unit",
    permission: 'emis:manage',
    body: BuildingDetails,
    example: { squareFeet: 68_400, transportPercent: '44.5', lunchroomPercent: '41' },
    command: putBuilding,
  }),
  read({
    path: '/emis/h/:fiscalYear/buildings',
    operationId: 'listBuildingProfiles',
    summary: "List a fiscal year's building profiles",
    permission: 'emis:read',
    params: YEAR,
    query: PAGED_BY_KEY,
    answer: PageOf(BuildingProfile),
    read: (books, query) => pageOfList(query, listBuildings(books, query.fiscalYear), ({ opu }) => opu),
  }),
  read({
    ...BUILDING,
    operationId: 'getBuildingProfile',
    summary: "Read a building's profile",
    permission: 'emis:read',
    read: requireBuilding,
  }),
  write({
    ...BUILDING,
    method: 'DELETE',
    operationId: 'deleteBuildingProfile',
    summary: "Delete a building's profile",
    permission: 'emis:manage',
    command: deleteBuilding,
  }),
];
