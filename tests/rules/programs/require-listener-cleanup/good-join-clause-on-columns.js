export async function overdueInvoices(db, join, today) {
  join.on("invoices.customer_id", "=", "customers.id");
  try {
    return await db("invoices")
      .leftJoin("payments", function () {
        this.on("payments.invoice_id", "invoices.id");
      })
      .where("due", "<", today);
  } catch (cause) {
    throw new Error("report failed", { cause });
  }
}
