declare function parseAgent(header: string): { browser: string };

const agents = new Map<string, { browser: string }>(); // expect

export function browserOf({ userAgent }: { userAgent: string }): string {
  let agent = agents.get(userAgent);
  if (agent == null) {
    agent = parseAgent(userAgent);
    agents.set(userAgent, agent); // or-here
  }
  return agent.browser;
}

export function metrics(): { cachedAgents: number } {
  return { cachedAgents: agents.size };
}
