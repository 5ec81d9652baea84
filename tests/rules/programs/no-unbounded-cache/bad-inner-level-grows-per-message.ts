type Language = "en" | "fr";
declare function translateRemotely(language: Language, text: string): Promise<string>;

const translations = new Map<Language, Map<string, string>>(); // expect

export async function translate(language: Language, text: string): Promise<string> {
  let byText = translations.get(language);
  if (!byText) translations.set(language, (byText = new Map<string, string>())); // or-here
  const hit = byText.get(text);
  if (hit !== undefined) return hit;
  const result = await translateRemotely(language, text);
  byText.set(text, result); // or-here
  return result;
}
