/** What is spent on, by the first digit of its object. */
export const OBJECT_GROUPS: [key: string, label: string, firstDigits: string][] = [
  ['salaries', 'Salaries', '1'],
  ['benefits', 'Benefits', '2'],
  ['services', 'Services', '4'],
  ['supplies', 'Supplies', '5'],
  ['capital', 'Capital outlay', '67'],
  ['other', 'Other objects', '038'],
  ['otherUses', 'Other uses', '9'],
];
