DROP INDEX `payment_voided_once`;--> statement-breakpoint
CREATE TRIGGER `payment_voided_once` BEFORE INSERT ON `payment_events`
WHEN NEW.kind = 'void' AND EXISTS (
  SELECT 1 FROM payment_events AS earlier
  WHERE earlier.run_id = NEW.run_id AND earlier.payment_id = NEW.payment_id AND earlier.kind = 'void'
    AND NOT EXISTS (SELECT 1 FROM documents WHERE reverses = earlier.document_id)
)
BEGIN SELECT RAISE(ABORT, 'a payment is voided again only after its void is reversed'); END;
