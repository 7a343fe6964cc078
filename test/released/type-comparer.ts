// Compares released types with current ones by their structure, so that moving or renaming a type changes nothing.
// Plain assignability cannot do this job: it misses a lost optional member, and it fails for every function that
// takes a World as soon as World gains a member.
import ts from 'typescript';

const { TypeFlags, SymbolFlags, ObjectFlags, SignatureKind } = ts;

/**
 * Who makes a value. The engine may give more than it did (`output`), and may ask for less (`input`). A type that is
 * compared by its exported name has no direction, and must only keep what it had (`either`).
 */
type Direction = 'input' | 'output' | 'either';
const REVERSED = { input: 'output', output: 'input', either: 'either' } as const;

const NULLISH = TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Void;
const membersOf = (type) => (type.isUnion() ? type.types : type.flags & TypeFlags.Never ? [] : [type]);
const within = (path, losses) => losses.map((loss) => path + loss);
const isObject = (type) =>
  Boolean(type.flags & TypeFlags.Object) || (type.isIntersection() && type.types.every(isObject));
const isBuiltIn = ({ symbol }) => symbol.declarations[0].getSourceFile().fileName.includes('/typescript/lib/');
const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional);
const isRest = (parameter) => Boolean(parameter?.valueDeclaration?.dotDotDotToken);
const positionOf = ({ symbol }) => symbol.declarations[0].parent.typeParameters?.indexOf(symbol.declarations[0]);

function isReadonly(symbol) {
  // A mapped type can add or remove the modifier, and only the checker's own flags say so.
  if (symbol.flags & SymbolFlags.Transient && ts.getCheckFlags(symbol) & ts.CheckFlags.Mapped)
    return Boolean(ts.getCheckFlags(symbol) & ts.CheckFlags.Readonly);
  if (symbol.flags & SymbolFlags.Accessor) return !(symbol.flags & SymbolFlags.SetAccessor);
  return Boolean(
    symbol.valueDeclaration && ts.getCombinedModifierFlags(symbol.valueDeclaration) & ts.ModifierFlags.Readonly,
  );
}

/** Tries each candidate until one has no losses. Otherwise it gives the shortest list. */
function fewestLosses(candidates, lossesWith) {
  let fewest;
  for (const candidate of candidates) {
    const losses = lossesWith(candidate);
    if (losses.length === 0) return losses;
    if (!fewest || losses.length < fewest.length) fewest = losses;
  }
  return fewest;
}

/** Each `compare` method returns losses, such as `.spawn: is missing`. The caller puts its own path before them. */
export class TypeComparer {
  readonly #checker: ts.TypeChecker;
  readonly #isReleased: (file: ts.SourceFile) => boolean;
  readonly #engineMade: readonly string[];
  readonly #results = new Map<string, string[]>();
  /** Classes and interfaces are compared last, so that a loss is reported once, under the name of its type. */
  readonly #named: [ts.Type, ts.Type, Direction][] = [];

  /** `engineMade` names the interfaces that a program passes on but never writes, which may gain required members. */
  constructor(checker, isReleased, engineMade) {
    this.#checker = checker;
    this.#isReleased = isReleased;
    this.#engineMade = engineMade;
  }

  /** Each pair is a module's name, its released source file and its current one. */
  findLosses(modules): string[] {
    const losses = modules.flatMap(([name, old, now]) => within(`${name} `, this.#compareModules(old, now)));
    for (const [old, now, direction] of this.#named)
      losses.push(...within(old.symbol.name, this.#compareObjects(old, now, direction)));
    return [...new Set(losses)];
  }

  #exportsOf(file) {
    const checker = this.#checker;
    const entries = checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((alias) => {
      const symbol = alias.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const isValue = symbol.flags & SymbolFlags.Value && !checker.getTypeOnlyAliasDeclaration(alias);
      const value = isValue && checker.getTypeOfSymbol(symbol);
      return [
        alias.name,
        { symbol, value, type: symbol.flags & SymbolFlags.Type && checker.getDeclaredTypeOfSymbol(symbol) },
      ];
    });
    return new Map(entries);
  }

  #compareModules(oldFile, file) {
    const current = this.#exportsOf(file);
    return [...this.#exportsOf(oldFile)].flatMap(([name, old]) => {
      const now = current.get(name);
      if (old.value && !now?.value) return `${name}: is not exported as a value`;
      if (old.type && !now?.type) return `${name}: is not exported as a type`;
      const parametersOf = ({ symbol }) =>
        (symbol.declarations.find((node) => node.typeParameters)?.typeParameters ?? []).map((node) =>
          this.#checker.getTypeAtLocation(node),
        );
      return within(name, [
        ...(old.value ? this.#compare(old.value, now.value, 'output') : []),
        ...(old.type ? this.#compare(old.type, now.type, 'either') : []),
        ...(old.type ? this.#compareTypeParameters(parametersOf(old), parametersOf(now), true) : []),
      ]);
    });
  }

  #compare(old, now, direction: Direction): string[] {
    // An import that fails gives this type, which would otherwise pass for `any`.
    if ([old, now].some((type) => type.intrinsicName === 'error')) return [': cannot be resolved'];
    if (old === now) return [];
    const key = `${old.id} ${now.id} ${direction}`;
    if (!this.#results.has(key)) {
      // A recursive type meets this empty list.
      this.#results.set(key, []);
      this.#results.set(key, this.#compareByKind(old, now, direction));
    }
    return this.#results.get(key);
  }

  #compareByKind(old, now, direction: Direction): string[] {
    // `NoInfer<T>` means the same as `T` here.
    if (old.flags & TypeFlags.Substitution) return this.#compare(old.baseType, now, direction);
    if (now.flags & TypeFlags.Substitution) return this.#compare(old, now.baseType, direction);
    const isAnything = (type) => type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Void);
    if (now.flags & TypeFlags.Any) return old.flags & TypeFlags.Any ? [] : [this.#changed(old, now)];
    if (direction === 'output' ? isAnything(old) : now.flags & TypeFlags.Unknown) return [];
    if (old.isUnion() || now.isUnion()) return this.#compareUnions(old, now, direction);
    if (old.flags & TypeFlags.Instantiable) return this.#compareGenerics(old, now, direction);
    if (old.isIntersection() && !isObject(old)) {
      const parts = now.isIntersection() ? now.types : [now];
      return old.types.flatMap((part) => fewestLosses(parts, (other) => this.#compare(part, other, direction)));
    }
    if (!isObject(old) || !isObject(now)) return this.#compareByAssignment(old, now, direction);
    const isOwn = old.symbol?.declarations?.some((node) => this.#isReleased(node.getSourceFile()));
    if (this.#checker.isArrayType(old) || this.#checker.isTupleType(old))
      return this.#compareArrays(old, now, direction);
    if (!isOwn && old.symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface)) {
      const isSameGeneric = old.target !== undefined && old.target === now.target;
      return isSameGeneric
        ? this.#compareArguments(old, now, direction)
        : this.#compareByAssignment(old, now, direction);
    }
    if (direction === 'input' && this.#isEngineMade(old)) return this.#compare(old, now, 'output');
    const isNamed = old.objectFlags & ObjectFlags.ClassOrInterface && !old.typeParameters;
    if (!isNamed || old.symbol.name !== now.symbol?.name || isBuiltIn(now))
      return this.#compareObjects(old, now, direction);
    this.#named.push([old, now, direction]);
    return [];
  }

  #changed(old, now) {
    return `: was ${this.#checker.typeToString(old)}, and is ${this.#checker.typeToString(now)}`;
  }

  #compareByAssignment(old, now, direction) {
    const [source, target] = direction === 'output' ? [now, old] : [old, now];
    return this.#checker.isTypeAssignableTo(source, target) ? [] : [this.#changed(old, now)];
  }

  #isEngineMade(type) {
    if (type.isIntersection()) return type.types.some((part) => this.#isEngineMade(part));
    return Boolean(type.symbol?.flags & SymbolFlags.Class) || this.#engineMade.includes(type.symbol?.name);
  }

  /** No member may go. An output may gain a literal or an object beside its like, but no other kind, such as null. */
  #compareUnions(old, now, direction) {
    const [olds, nows] = [membersOf(old), membersOf(now)];
    const losses = olds.flatMap((member) => {
      if (nows.includes(member) || (direction === 'output' && member.flags & NULLISH)) return [];
      const alike = nows.filter((other) => isObject(other) === isObject(member));
      const fewest = fewestLosses(alike, (other) => this.#compare(member, other, direction));
      if (fewest && (fewest.length === 0 || isObject(member))) return fewest;
      return `: has lost ${this.#checker.typeToString(member)}`;
    });
    if (direction !== 'output') return losses;
    const kindOf = (type) =>
      type.flags & TypeFlags.StructuredOrInstantiable ? 'object' : this.#checker.getBaseTypeOfLiteralType(type);
    const kinds = olds.map(kindOf);
    const hasGained =
      nows.some((member) => !kinds.includes(kindOf(member))) || (olds.length === 1 && isObject(old) && nows.length > 1);
    return hasGained ? [...losses, this.#changed(old, now)] : losses;
  }

  /** A conditional type has no meaning until it has arguments, so usage/instances.ts gives it some. */
  #compareGenerics(old, now, direction) {
    if (old.flags !== now.flags) return [this.#changed(old, now)];
    if (old.isTypeParameter()) return positionOf(old) === positionOf(now) ? [] : [this.#changed(old, now)];
    if (old.flags & TypeFlags.Index) return this.#compare(old.type, now.type, 'either');
    return old.flags & TypeFlags.IndexedAccess ? this.#compare(old.objectType, now.objectType, direction) : [];
  }

  #compareArguments(old, now, direction) {
    const current = this.#checker.getTypeArguments(now);
    const count = old.target.typeParameters?.length ?? 0;
    return this.#checker
      .getTypeArguments(old)
      .slice(0, count)
      .flatMap((type, index) => within(`[${index}]`, this.#compare(type, current[index], direction)));
  }

  #compareArrays(old, now, direction) {
    const checker = this.#checker;
    const [given, taken] = direction === 'output' ? [now, old] : [old, now];
    if (taken.getProperty('push') && !given.getProperty('push')) return [this.#changed(old, now)];
    if (checker.isTupleType(old) && checker.isTupleType(now)) {
      const isCut = now.target.elementFlags.length < old.target.elementFlags.length;
      if (isCut || given.target.minLength < taken.target.minLength) return [this.#changed(old, now)];
      return this.#compareArguments(old, now, direction);
    }
    if (!checker.isArrayLikeType(now) || checker.isTupleType(taken))
      return this.#compareByAssignment(old, now, direction);
    return within('[]', this.#compare(old.getNumberIndexType(), now.getNumberIndexType(), direction));
  }

  #compareObjects(old, now, direction) {
    const checker = this.#checker;
    const current = new Map(now.getProperties().map((member) => [member.name, member]));
    // The name of a member that is private, or that has a symbol as its key, is unique to its declaration.
    const isComparable = ({ name }) => !/^(#|__#|__@)/.test(name);
    const losses = old
      .getProperties()
      .filter(isComparable)
      .flatMap((member) =>
        within(`.${member.name}`, this.#compareMembers(member, current.get(member.name), direction)),
      );
    if (direction === 'input') {
      for (const member of current.values())
        if (!isOptional(member) && !old.getProperty(member.name)) losses.push(`.${member.name}: is new and required`);
    }
    for (const { keyType, type } of checker.getIndexInfosOfType(old)) {
      const index = checker.getIndexInfosOfType(now).find((other) => other.keyType === keyType);
      losses.push(...within('[key]', index ? this.#compare(type, index.type, direction) : [': is missing']));
    }
    for (const kind of [SignatureKind.Call, SignatureKind.Construct]) {
      const overloads = checker.getSignaturesOfType(now, kind);
      for (const signature of checker.getSignaturesOfType(old, kind)) {
        const fewest = fewestLosses(overloads, (other) => this.#compareSignatures(signature, other, direction));
        losses.push(...(fewest ?? [': cannot be called']));
      }
    }
    return losses;
  }

  #compareMembers(old, now, direction) {
    const modifiers = now?.valueDeclaration ? ts.getCombinedModifierFlags(now.valueDeclaration) : 0;
    if (!now || modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) return [': is missing'];
    if (direction !== 'output' && isOptional(old) && !isOptional(now)) return [': has become required'];
    if (direction === 'output' && !isOptional(old) && isOptional(now)) return [': has become optional'];
    const [oldType, type] = [old, now].map((member) => this.#checker.getTypeOfSymbol(member));
    const losses = this.#compare(oldType, type, direction);
    const isWritable = direction !== 'input' && !isReadonly(old) && !(old.flags & SymbolFlags.Method);
    if (!isWritable || losses.length > 0) return losses;
    return isReadonly(now) ? [': has become readonly'] : this.#compare(oldType, type, 'either');
  }

  #compareTypeParameters(olds, nows, isForType) {
    if (nows.length < olds.length) return [': has lost a type parameter'];
    const unknown = this.#checker.getUnknownType();
    return nows.flatMap((now, index) => {
      const old = olds[index];
      const needsDefault = old ? isForType && old.getDefault() : isForType || olds.length > 0;
      if (needsDefault && !now.getDefault()) return `<${now.symbol.name}>: needs a default`;
      if (!old) return [];
      const constraintOf = ({ symbol }) => {
        const { constraint } = symbol.declarations[0];
        return constraint ? this.#checker.getTypeFromTypeNode(constraint) : unknown;
      };
      return within(`<${old.symbol.name}>`, this.#compare(constraintOf(old), constraintOf(now), 'input'));
    });
  }

  #compareSignatures(old, now, direction) {
    const checker = this.#checker;
    const losses = this.#compareTypeParameters(old.typeParameters ?? [], now.typeParameters ?? [], false);
    const requiredBy = ({ parameters }) =>
      parameters.filter((one) => !isRest(one) && !checker.isOptionalParameter(one.valueDeclaration)).length;
    if (direction === 'output' && requiredBy(now) > requiredBy(old)) losses.push('(): needs more arguments');
    for (const [index, parameter] of old.parameters.entries()) {
      const other = now.parameters[index];
      const isLost = isRest(parameter) ? !isRest(now.parameters.at(-1)) : !other && !isRest(now.parameters.at(-1));
      const typeIn = (signature) =>
        isRest(parameter) === isRest(other) && other
          ? checker.getTypeOfSymbol(signature.parameters[index])
          : signature.getTypeParameterAtPosition(index);
      const found = isLost ? [': is missing'] : this.#compare(typeIn(old), typeIn(now), REVERSED[direction]);
      losses.push(...within(`(${parameter.name})`, found));
    }
    return [...losses, ...within('()', this.#compare(old.getReturnType(), now.getReturnType(), direction))];
  }
}
