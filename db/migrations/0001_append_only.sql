-- The backstop of the write path: what has been recorded is never changed or removed.
CREATE TRIGGER `documents_no_update` BEFORE UPDATE ON `documents`
BEGIN SELECT RAISE(ABORT, 'documents is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `documents_no_delete` BEFORE DELETE ON `documents`
BEGIN SELECT RAISE(ABORT, 'documents is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `entries_no_update` BEFORE UPDATE ON `entries`
BEGIN SELECT RAISE(ABORT, 'entries is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `entries_no_delete` BEFORE DELETE ON `entries`
BEGIN SELECT RAISE(ABORT, 'entries is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `lines_no_update` BEFORE UPDATE ON `lines`
BEGIN SELECT RAISE(ABORT, 'lines is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `lines_no_delete` BEFORE DELETE ON `lines`
BEGIN SELECT RAISE(ABORT, 'lines is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `audit_records_no_update` BEFORE UPDATE ON `audit_records`
BEGIN SELECT RAISE(ABORT, 'audit_records is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `audit_records_no_delete` BEFORE DELETE ON `audit_records`
BEGIN SELECT RAISE(ABORT, 'audit_records is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `answers_no_update` BEFORE UPDATE ON `answers`
BEGIN SELECT RAISE(ABORT, 'answers is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `answers_no_delete` BEFORE DELETE ON `answers`
BEGIN SELECT RAISE(ABORT, 'answers is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_setups_no_update` BEFORE UPDATE ON `payroll_setups`
BEGIN SELECT RAISE(ABORT, 'payroll_setups is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_setups_no_delete` BEFORE DELETE ON `payroll_setups`
BEGIN SELECT RAISE(ABORT, 'payroll_setups is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_runs_no_update` BEFORE UPDATE ON `payroll_runs`
BEGIN SELECT RAISE(ABORT, 'payroll_runs is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_runs_no_delete` BEFORE DELETE ON `payroll_runs`
BEGIN SELECT RAISE(ABORT, 'payroll_runs is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_payments_no_update` BEFORE UPDATE ON `payroll_payments`
BEGIN SELECT RAISE(ABORT, 'payroll_payments is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_payments_no_delete` BEFORE DELETE ON `payroll_payments`
BEGIN SELECT RAISE(ABORT, 'payroll_payments is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payment_events_no_update` BEFORE UPDATE ON `payment_events`
BEGIN SELECT RAISE(ABORT, 'payment_events is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payment_events_no_delete` BEFORE DELETE ON `payment_events`
BEGIN SELECT RAISE(ABORT, 'payment_events is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_documents_no_update` BEFORE UPDATE ON `payroll_documents`
BEGIN SELECT RAISE(ABORT, 'payroll_documents is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_documents_no_delete` BEFORE DELETE ON `payroll_documents`
BEGIN SELECT RAISE(ABORT, 'payroll_documents is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_costs_no_update` BEFORE UPDATE ON `payroll_costs`
BEGIN SELECT RAISE(ABORT, 'payroll_costs is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_costs_no_delete` BEFORE DELETE ON `payroll_costs`
BEGIN SELECT RAISE(ABORT, 'payroll_costs is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `item_movements_no_update` BEFORE UPDATE ON `item_movements`
BEGIN SELECT RAISE(ABORT, 'item_movements is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `item_movements_no_delete` BEFORE DELETE ON `item_movements`
BEGIN SELECT RAISE(ABORT, 'item_movements is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_estimates_no_update` BEFORE UPDATE ON `payroll_estimates`
BEGIN SELECT RAISE(ABORT, 'payroll_estimates is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `payroll_estimates_no_delete` BEFORE DELETE ON `payroll_estimates`
BEGIN SELECT RAISE(ABORT, 'payroll_estimates is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `retirement_shares_no_update` BEFORE UPDATE ON `retirement_shares`
BEGIN SELECT RAISE(ABORT, 'retirement_shares is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `retirement_shares_no_delete` BEFORE DELETE ON `retirement_shares`
BEGIN SELECT RAISE(ABORT, 'retirement_shares is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `commitments_no_update` BEFORE UPDATE ON `commitments`
BEGIN SELECT RAISE(ABORT, 'commitments is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `commitments_no_delete` BEFORE DELETE ON `commitments`
BEGIN SELECT RAISE(ABORT, 'commitments is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `vendor_payments_no_update` BEFORE UPDATE ON `vendor_payments`
BEGIN SELECT RAISE(ABORT, 'vendor_payments is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `vendor_payments_no_delete` BEFORE DELETE ON `vendor_payments`
BEGIN SELECT RAISE(ABORT, 'vendor_payments is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `orders_no_update` BEFORE UPDATE ON `orders`
BEGIN SELECT RAISE(ABORT, 'orders is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `orders_no_delete` BEFORE DELETE ON `orders`
BEGIN SELECT RAISE(ABORT, 'orders is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `order_lines_no_update` BEFORE UPDATE ON `order_lines`
BEGIN SELECT RAISE(ABORT, 'order_lines is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `order_lines_no_delete` BEFORE DELETE ON `order_lines`
BEGIN SELECT RAISE(ABORT, 'order_lines is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `order_movements_no_update` BEFORE UPDATE ON `order_movements`
BEGIN SELECT RAISE(ABORT, 'order_movements is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `order_movements_no_delete` BEFORE DELETE ON `order_movements`
BEGIN SELECT RAISE(ABORT, 'order_movements is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `invoices_no_update` BEFORE UPDATE ON `invoices`
BEGIN SELECT RAISE(ABORT, 'invoices is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `invoices_no_delete` BEFORE DELETE ON `invoices`
BEGIN SELECT RAISE(ABORT, 'invoices is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `invoice_payments_no_update` BEFORE UPDATE ON `invoice_payments`
BEGIN SELECT RAISE(ABORT, 'invoice_payments is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `invoice_payments_no_delete` BEFORE DELETE ON `invoice_payments`
BEGIN SELECT RAISE(ABORT, 'invoice_payments is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `advances_no_update` BEFORE UPDATE ON `advances`
BEGIN SELECT RAISE(ABORT, 'advances is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `advances_no_delete` BEFORE DELETE ON `advances`
BEGIN SELECT RAISE(ABORT, 'advances is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `charged_wages_no_update` BEFORE UPDATE ON `charged_wages`
BEGIN SELECT RAISE(ABORT, 'charged_wages is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `charged_wages_no_delete` BEFORE DELETE ON `charged_wages`
BEGIN SELECT RAISE(ABORT, 'charged_wages is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `archives_no_update` BEFORE UPDATE ON `archives`
BEGIN SELECT RAISE(ABORT, 'archives is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `archives_no_delete` BEFORE DELETE ON `archives`
BEGIN SELECT RAISE(ABORT, 'archives is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `archived_reports_no_update` BEFORE UPDATE ON `archived_reports`
BEGIN SELECT RAISE(ABORT, 'archived_reports is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `archived_reports_no_delete` BEFORE DELETE ON `archived_reports`
BEGIN SELECT RAISE(ABORT, 'archived_reports is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `imports_no_update` BEFORE UPDATE ON `imports`
BEGIN SELECT RAISE(ABORT, 'imports is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `imports_no_delete` BEFORE DELETE ON `imports`
BEGIN SELECT RAISE(ABORT, 'imports is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `open_transfers_no_delete` BEFORE DELETE ON `open_transfers`
BEGIN SELECT RAISE(ABORT, 'open_transfers is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `open_transfers_no_update`
BEFORE UPDATE OF `id`, `document_id`, `date`, `source`, `amount`, `due_account`, `bank_account`, `clearing_due_account`,
  `clearing_bank_account`, `run_id`, `pay_group`, `period_end` ON `open_transfers`
BEGIN SELECT RAISE(ABORT, 'open_transfers is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `open_transfers_settled_once` BEFORE UPDATE ON `open_transfers` WHEN OLD.`settled_by` IS NOT NULL
BEGIN SELECT RAISE(ABORT, 'a transfer is settled once'); END;
