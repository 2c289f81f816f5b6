// The server half of accessibility-tree.ts: reads Chromium's computed accessibility tree.
export function accessibilityTreePlugin() {
  return {
    name: 'accessibility-tree',
    async executeCommand({ command, session }) {
      if (command !== 'accessibility-tree') return undefined;
      const devtools = await session.browser.getPage(session.id).createCDPSession();
      const { nodes } = await devtools.send('Accessibility.getFullAXTree');
      await devtools.detach();
      return nodes
        .filter((node) => !node.ignored)
        .map(({ role, name, description, value, properties = [] }) => ({
          ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
          role: role?.value,
          name: name?.value.trim(),
          description: description?.value,
          value: value?.value,
        }));
    },
  };
}
