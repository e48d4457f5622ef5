import { createContext, useContext } from 'react';
import type { Permission, Role } from '../core/roles.js';
import type { Answer } from './api/types.js';

/** The district that the address names, as the user who is signed in sees it. */
export interface District extends Answer<'/working-month'> {
  irn: string;
  name: string;
  role: Role;
  username: string;
  /** For hiding what the API would refuse. */
  may(permission: Permission): boolean;
}

export const DistrictContext = createContext<District | undefined>(undefined);

export function useDistrict(): District {
  const district = useContext(DistrictContext);
  if (!district) throw new Error('This part is shown only inside a district');
  return district;
}
