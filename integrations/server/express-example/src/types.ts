/** The types of a ticket. They come from the document, through openapi-typescript. */
import type { components } from "../target/api";

type Schemas = components["schemas"];

export type Ticket = Schemas["Ticket"];

export type TicketTypes = { get: Ticket; patch: Schemas["TicketMergePatch"] };
