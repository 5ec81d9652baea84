import driver from "mssql";

export async function probe(settings, text) {
  driver.on("error", (error) => console.error(text, error)); // expect
  try {
    await driver.connect(settings);
    return await driver.query(text);
  } finally {
    await driver.close();
  }
}
