/** Reads all of a contract, so that a mistake in it shows at start-up. */
import { copyArgument } from "../json/copy.js";
import { Field } from "../json/field.js";
import { at, isNumber, JSON_TYPES } from "../json/json.js";
import { readPattern } from "../schema/pattern.js";
import { readSchemas } from "../schema/read-schemas.js";
import type { Schema } from "../schema/schema.js";
import { Choice } from "./choice.js";
import type { Alternative, ByMethod, ContractModel, Endpoint, Member, Node, ResourceModel } from "./model.js";
import { METHODS } from "./model.js";
import { fixedSlots } from "./slot.js";
import { markUniformNodes } from "./uniform.js";

const FORMAT = 1;

const ANY_VALUE: Node = {
  types: JSON_TYPES,
  scalars: undefined,
  overlaps: false,
  objects: Choice.NONE,
  arrays: Choice.NONE,
  isUniform: true,
};

export function readContract(parsed: unknown): ContractModel {
  if (typeof parsed === "string") throw new Error("Contract.read takes a parsed contract. Use JSON.parse first.");
  const { value } = copyArgument(parsed, "The contract");
  const format = at(value, "contract");
  if (format === undefined) throw new Error("This is not a contract. Make one with openapi-interfaces --for-runtime.");
  if (isNumber(format) && format > FORMAT) {
    throw new Error(`The contract has the format ${format}. Upgrade this library, which reads the format ${FORMAT}.`);
  }
  const fields = new Field(value).fields(["contract", "resources", "nodes", "schemas"], ["leftOut"]);
  if (format !== FORMAT) fields.contract.fail(`must be ${FORMAT}`);
  const reader = new ContractReader(readSchemas(fields.schemas), fields.nodes);
  return {
    resources: fields.resources.map((each) => reader.resource(each)),
    leftOut: fields.leftOut?.map((each) => each.text()) ?? new Map(),
  };
}

class ContractReader {
  private readonly nodes: ReadonlyMap<string, Node>;

  constructor(
    private readonly schemas: ReadonlyMap<string, Schema>,
    nodes: Field,
  ) {
    // An alternative can be read only when there is a node for every name.
    const later: (() => void)[] = [];
    this.nodes = nodes.map((each) => this.node(each, later));
    for (const readAlternatives of later) readAlternatives();
    markUniformNodes([...this.nodes.values()]);
  }

  resource(field: Field): ResourceModel {
    const fields = field.fields(["node"], ["object", "created", ...METHODS]);
    return {
      node: fields.node.lookUp(this.nodes),
      object: fields.object?.flag() ?? false,
      endpoints: byMethod(fields, (each) => this.endpoint(each)),
      created: fields.created && this.created(fields.created),
    };
  }

  private endpoint(field: Field): Endpoint {
    const { schema, envelope, body } = field.fields(["schema"], ["envelope", "body"]);
    if (!envelope !== !body) field.fail("must have both envelope and body, or neither");
    return {
      schema: schema.lookUp(this.schemas),
      envelope: envelope?.text(),
      body: (body ?? schema).lookUp(this.schemas),
    };
  }

  private created(field: Field): ResourceModel["created"] {
    const { node, leftOut } = field.fields([], ["node", "leftOut"]);
    if (node && !leftOut) return { node: node.lookUp(this.nodes) };
    return leftOut && !node ? { leftOut: leftOut.text() } : field.fail("must have either node or leftOut");
  }

  private node(field: Field, later: (() => void)[]): Node {
    const fields = field.fields(["types"], ["scalars", "overlaps", "objects", "arrays"]);
    const node: Node = {
      ...ANY_VALUE,
      types: fields.types.list((each) => each.oneOf(JSON_TYPES)),
      scalars: fields.scalars?.lookUp(this.schemas),
      overlaps: fields.overlaps?.flag() ?? false,
    };
    later.push(() => {
      node.objects = this.alternatives(fields.objects);
      node.arrays = this.alternatives(fields.arrays);
    });
    return node;
  }

  private alternatives(field: Field | undefined): Choice {
    const list: Alternative[] = [];
    const parts = field?.list((each) => this.alternative(each)) ?? [];
    for (const each of parts) list.push({ ...each, list, ...fixedSlots(each, parts.length > 1) });
    return new Choice(list);
  }

  private alternative(field: Field): Omit<Alternative, "list" | "slots" | "otherSlot"> {
    const fields = field.fields(
      [],
      [
        ...(["members", "patterns", "others", "names", "tags", "required", "schemas"] as const),
        ...(["whenOmitted", "alwaysSent", "closed", "incomplete"] as const),
      ],
    );
    const patterns = fields.patterns?.map((each, key) => [readPattern(key, each), this.member(each)] as const);
    return {
      members: fields.members?.map((each) => this.member(each)) ?? new Map(),
      patterns: [...(patterns?.values() ?? [])],
      others: fields.others && this.member(fields.others),
      names: fields.names && this.schemaByMethod(fields.names),
      tags: fields.tags?.map((each) => each.texts()) ?? new Map(),
      required: fields.required?.texts() ?? [],
      schemas: this.schemaByMethod(fields.schemas),
      whenOmitted: fields.whenOmitted?.map((each) => each.value) ?? new Map(),
      alwaysSent: fields.alwaysSent?.texts() ?? [],
      closed: fields.closed?.flag() ?? false,
      incomplete: fields.incomplete?.flag() ?? false,
    };
  }

  private member(field: Field): Member {
    const fields = field.fields(["allow"], ["node", "undeclared", "key", "setOnce", "changesType", "whenCleared"]);
    const allow = fields.allow.list((each) => each.oneOf(METHODS));
    if (allow.length > 0 && !fields.node) field.fail("must have node");
    return {
      allow,
      node: fields.node?.lookUp(this.nodes) ?? ANY_VALUE,
      undeclared: fields.undeclared?.flag() ?? false,
      key: fields.key?.flag() ?? false,
      setOnce: fields.setOnce?.flag() ?? false,
      changesType: fields.changesType?.flag() ?? false,
      whenCleared: fields.whenCleared?.value,
    };
  }

  private schemaByMethod(field: Field | undefined): ByMethod<Schema> {
    return byMethod(field?.fields([], METHODS) ?? {}, (each) => each.lookUp(this.schemas));
  }
}

function byMethod<T>({ get, post, put, patch }: Partial<ByMethod<Field>>, read: (field: Field) => T): ByMethod<T> {
  return { get: get && read(get), post: post && read(post), put: put && read(put), patch: patch && read(patch) };
}
