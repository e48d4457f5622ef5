// The fixture's books, posted from the API's own examples.
const RUN = '2025-11-28-BW';

/**
 * `{id}` is of the last thing posted to the path above it. Any JSON replaces those fields of the example. An import
 * sends its template.
 */
const STEPS = `
  POST /tokens
  PUT /sign-in-rules
  PUT /roles/reconciler
  POST /tokens {"name":"Cafeteria","role":"reconciler","accounts":{"include":["fund:006"]}}
  POST /accounts
  POST /gl-codes
  PATCH /v1/code-lists/object
  PUT /operational-units/001
  POST /opening-balances
  POST /budgets
  POST /budget-moves
  POST /receipts
  POST /receipts/{id}/reverse
  POST /receipts
  POST /disbursements
  POST /disbursements/{id}/void
  POST /entries
  POST /interfund/settlements
  POST /transfers
  POST /bank-transfers
  POST /vendors
  POST /vendors {"number":"200","name":"Birch","tax":{"id":"00-1234567","form":"nec"},"ach":{"routingNumber":"231380104","accountNumber":"0012345678","accountType":"checking"}}
  POST /purchase-orders
  POST /purchase-orders/100/amend
  PUT /check-numbers/200
  POST /invoices
  POST /invoices/{id}/cancel
  POST /invoices
  POST /invoice-payments
  PUT /form-wording
  PUT /banks/200/check-layout
  PUT /banks/200/ach
  POST /invoices {"number":"A-7732"}
  POST /invoices {"vendor":"200","dueDate":"2025-09-19","lines":[{"account":"001-1110-511-0000-000000-001-00-000","amount":"75.00"}]}
  POST /payment-runs
  POST /payment-runs/{id}/renumber
  GET /payment-runs/{id}/ach
  POST /purchase-orders/100/cancel
  PATCH /vendors/200 {"tax":{"name":"Birchwood","contractor":true},"address":"7,Elm,Lima,OH,45801"}
  POST /disbursements {"vendor":"200","checkNumber":"1901","lines":[{"account":"001-1110-511-0000-000000-001-00-000","amount":"2600.00","form":"rent"}]}
  POST /receipts {"vendor":"200","lines":[{"account":"001-1110-511-0000-000000-001-00-000","amount":"5.00"}]}
  POST /tax-adjustments
  POST /tax-adjustments/{id}/reverse
  POST /tax-adjustments {"vendor":"200"}
  PUT /tax-payer
  PUT /tax-years/2027/thresholds
  PUT /tax-years/2025/templates/1099-NEC
  GET /tax-years/2025/iris/1099-NEC
  POST /customers
  POST /billings
  POST /billings/{id}/reverse
  POST /billings
  POST /billing-payments
  POST /billings/{id}/credit
  PUT /banks/200/positive-pay-layout
  POST /banks/200/positive-pay-files
  PUT /payroll/setup
  PUT /payroll/mapping
  PUT /payroll/calendars/BW
  POST /payroll/cycles/BW/2025-11-07/close
  POST /payroll/runs {"reference":"WRONG"}
  POST /payroll/runs {"replaces":"WRONG"}
  POST /payroll/settlements
  POST /payroll/remittances
  POST /payroll/recoveries
  POST /payroll/refunds
  POST /payroll/accruals
  POST /payroll/accruals/{id}/withdraw
  POST /payroll/retirement-shares
  POST /payroll/prorations
  POST /payroll/encumbrances
  POST /payroll/redistributions
  POST /payroll/runs/${RUN}/payments/1/reissue
  POST /payroll/runs/${RUN}/payments/2/return
  POST /payroll/runs/${RUN}/payments/2/repay
  POST /payroll/runs/${RUN}/payments/1/void
  POST /year-to-date
  POST /year-to-date/{id}/reverse
  POST /year-to-date
  POST /outstanding-checks
  POST /outstanding-checks/{id}/void
  POST /outstanding-checks {"checkNumber":"989"}
  POST /imports/receipts
  POST /imports/{id}/undo
  POST /imports/receipts
  POST /imports/history
  PUT /forecast-line-map
  PUT /forecasts/2026
  PUT /forecasts/2026/scenarios/Levy
  POST /forecasts/2026/filings
  PUT /spending-plans/2026
  PUT /grants/006-0000
  PUT /federal-awards/2026
  PUT /grant-rules
  PUT /import-layouts/Suppliers
  PUT /switch-plan
  PUT /approval-rules
  PUT /order-numbers
  POST /requisition-drafts
  POST /requisitions
  POST /approvals/1/withdraw
  POST /requisitions
  POST /documents/D1/attachments?name=Balances.pdf
  POST /attachments/1/remove
  POST /approvals/2/attachments?name=Quote.pdf
  PUT /budget-drafts/2027
  POST /periods/2025-07/close
  PUT /saved-reports/Federal
  PUT /export-settings
  PUT /board-packet-settings
  POST /users {"username":"principal","role":"approver","accounts":{"include":["opu:001"]}}
  PUT /mail-settings
  PUT /users/principal/mail {"address":"principal@example.org"}
  PUT /users/principal/schedules/Budget
  PUT /emis/h/2026/profile
  PUT /emis/h/2026/buildings/001
  PUT /emis/h/2026/cases/100
  POST /webhooks
`;

export async function keepBooks(call, irn, paths) {
  function exampleOf(method, path) {
    const fits = (route) => new RegExp(`^${route.replace(/{\w+}/g, '[^/]+')}$`).test(path);
    const [, operations] = Object.entries(paths).find(([route, each]) => fits(route) && each[method.toLowerCase()]);
    return operations[method.toLowerCase()].requestBody.content['application/json'].example;
  }

  await call('POST', '/v1/districts', { irn, name: 'Example Local', firstFiscalYear: 2026 });
  const ids = new Map();
  for (const step of STEPS.trim().split('\n')) {
    const [method, path, changes = '{}'] = step.trim().split(' ');
    const within = path.startsWith('/v1') ? '' : `/v1/districts/${irn}`;
    const url = `${within}${path.replace('{id}', ids.get(path.split('/{id}')[0]))}`;
    if (path.includes('/attachments?')) {
      await call(method, url, Buffer.from(`%PDF-1.7 ${path}`));
      continue;
    }
    const kind = /^\/imports\/([\w-]+)(\?|$)/.exec(path)?.[1];
    if (kind) {
      const file = await call('GET', `/v1/districts/${irn}/import-templates/${kind}`);
      ids.set('/imports', (await call(method, url, Buffer.from(file))).id);
      continue;
    }
    if (method === 'GET') {
      await call(method, url);
      continue;
    }
    const example = { ...exampleOf(method, url), ...JSON.parse(changes) };
    const body = example.invoices ? { ...example, invoices: [ids.get('/invoices')] } : example;
    const send = () => call(method, url, body);
    ids.set(path, (await (path === '/webhooks' ? allowing(example.url, send) : send())).id);
  }
}

/** Only for as long as the webhook takes to make, so that no service which opens these books ever calls it. */
async function allowing(url, make) {
  process.env.FUNDBOOK_WEBHOOK_HOSTS = `${new URL(url).hostname}:443`;
  try {
    return await make();
  } finally {
    delete process.env.FUNDBOOK_WEBHOOK_HOSTS;
  }
}
