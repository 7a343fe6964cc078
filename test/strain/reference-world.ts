/**
 * A simple model of the behaviour in docs/world.md, built from maps and arrays. The real world chooses entity indices,
 * so `spawn` takes the index as an argument. A method returns false for a call that the real world must reject.
 */
export class ReferenceWorld {
  /** Maps an entity index to `{ serial, parent, children, components }`. Entry 0 is the root. */
  entities = new Map([[0, { children: [], components: {} }]]);
  /** The entities that were despawned since the last step ended. */
  dying = new Set();
  single = { target: 0 };

  get living() {
    return [...this.entities.keys()].filter(Boolean).sort((first, second) => first - second);
  }

  isAlive(entity) {
    return entity !== 0 && this.entities.has(entity);
  }

  spawn(entity, serial, components) {
    this.entities.set(entity, { serial, parent: 0, children: [], components });
    this.entities.get(0).children.push(entity);
  }

  despawn(entity) {
    if (!this.isAlive(entity)) return true;
    for (const child of [...this.entities.get(entity).children]) this.despawn(child);
    this.#detach(entity);
    this.entities.delete(entity);
    this.dying.add(entity);
    const links = [...this.entities.values()].map(({ components }) => components.Link);
    for (const link of [...links, this.single]) if (link?.target === entity) link.target = 0;
    return true;
  }

  add(entity, components) {
    if (!this.isAlive(entity)) return false;
    Object.assign(this.entities.get(entity).components, components);
    return true;
  }

  set(entity, name, changes) {
    const values = this.entities.get(entity)?.components[name];
    return Boolean(values && Object.assign(values, changes));
  }

  remove(entity, name) {
    return this.isAlive(entity) && delete this.entities.get(entity).components[name];
  }

  setParent(child, parent, index) {
    if (!this.isAlive(child) || !this.entities.has(parent)) return false;
    for (let ancestor = parent; ancestor; ancestor = this.entities.get(ancestor).parent)
      if (ancestor === child) return false;
    if (index > this.entities.get(parent).children.filter((other) => other !== child).length) return false;
    this.#detach(child);
    const { children } = this.entities.get(parent);
    children.splice(index ?? children.length, 0, child);
    this.entities.get(child).parent = parent;
    return true;
  }

  query(required, excluded) {
    return this.living.filter((entity) => {
      const has = (name) => name in this.entities.get(entity).components;
      return required.every(has) && !excluded.some(has);
    });
  }

  save() {
    return structuredClone({ ...this });
  }

  load(saved) {
    Object.assign(this, structuredClone(saved));
  }

  #detach(entity) {
    const { children } = this.entities.get(this.entities.get(entity).parent);
    children.splice(children.indexOf(entity), 1);
  }
}
