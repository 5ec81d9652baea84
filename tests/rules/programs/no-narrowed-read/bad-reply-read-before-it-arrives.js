export function greetingOf(response) {
  return response.body.read(5).toString(); // expect
}
