export async function greeting(client) {
  const response = await client.download();
  return response.body.read(5).toString(); // expect
}
