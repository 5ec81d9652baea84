const digestOf = (text: string): Promise<string> => {
  return new Promise((resolve) => resolve(text.trim()));
};

export const matches = async (text: string, stored: string): Promise<boolean> => {
  const [, expected] = stored.split(":");
  const digest = await digestOf(text);
  return expected === digest;
};
