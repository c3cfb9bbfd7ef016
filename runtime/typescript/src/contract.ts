import { ContractResource } from "./contract-resource.js";
import type { ContractModel } from "./model/model.js";
import { readContract } from "./model/read-contract.js";
import type { Resource, ResourceTypes } from "./resource.js";

/**
 * The resources of an API, as `openapi-interfaces --for-runtime` describes them. Read it once, at start-up.
 *
 * ```ts
 * const tickets = Contract.read(JSON.parse(text)).resourceAt("/tickets/{id}");
 * const outcome = tickets.patch(stored, body);
 * ```
 */
export class Contract {
  private readonly model: ContractModel;

  private constructor(model: ContractModel) {
    this.model = model;
  }

  /** Reads a parsed contract. It throws if that is invalid, or has a later format than this library knows. */
  static read(parsedContract: unknown): Contract {
    return new Contract(readContract(parsedContract));
  }

  /** The resource of a path, such as `/tickets/{id}`. The names between braces do not matter. */
  resourceAt<T extends ResourceTypes = ResourceTypes>(path: string): Resource<T> {
    const names = [...this.model.resources.keys(), ...this.model.leftOut.keys()];
    const similar = names.find((name) => withoutParameters(name) === withoutParameters(path));
    return this.resource(names.includes(path) ? path : (similar ?? path));
  }

  /** The resource of an interface, such as `Ticket`, or of an entry of the option `resources`. */
  resource<T extends ResourceTypes = ResourceTypes>(name: string): Resource<T> {
    const { resources, leftOut } = this.model;
    if (leftOut.has(name)) throw new Error(`The contract leaves out the resource ${name}: ${leftOut.get(name)}`);
    const resource = resources.get(name);
    if (!resource) {
      throw new Error(`The contract has no resource ${name}. It has ${[...resources.keys()].join(", ") || "none"}.`);
    }
    // The types are the caller's claim about the contract.
    return new ContractResource(name, resource) as Resource<T>;
  }
}

function withoutParameters(path: string): string {
  return path.replace(/\{[^{}]*\}/g, "{}");
}
