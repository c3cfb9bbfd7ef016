package org.openapiinterfaces.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import org.openapiinterfaces.internal.config.PipelineFile;
import org.openapiinterfaces.internal.options.OptionType;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;

/** The JSON Schema of {@code pipeline.yml}, made from the passes' option records. */
final class PipelineSchema {
    private static final String OUTLINE = """
            {
              "$schema": "http://json-schema.org/draft-07/schema#",
              "title": "pipeline.yml of openapi-interfaces",
              "type": "object",
              "additionalProperties": false,
              "properties": {
                "version": {"description": "The version of this file's format.", "const": 1},
                "extends": {
                  "description": "The pipeline file that this one builds on, or a list of them.",
                  "anyOf": [{"type": "string"}, {"$ref": "#/definitions/texts"}]
                },
                "plugins": {
                  "description": "Jars, folders of jars, globs, or Maven artifacts. A plugin is trusted code.",
                  "type": "array",
                  "items": {
                    "type": ["string", "object"],
                    "required": ["maven"],
                    "additionalProperties": false,
                    "properties": {"maven": {"description": "group:artifact:version", "type": "string", "pattern": "^[^:]+:[^:]+:[^:]+$"}}
                  }
                },
                "passes": {
                  "description": "The whole chain, in place of the default one.",
                  "type": "array",
                  "items": {"anyOf": [{"$ref": "#/definitions/name"}, {"allOf": [{"$ref": "#/definitions/options"}], "minProperties": 1, "maxProperties": 1}]}
                },
                "configure": {"description": "Options for passes that are in the chain.", "$ref": "#/definitions/options"},
                "add": {
                  "description": "More passes.",
                  "type": "array",
                  "items": {
                    "type": "object",
                    "required": ["pass"],
                    "not": {"required": ["before", "after"]},
                    "additionalProperties": false,
                    "properties": {
                      "pass": {"$ref": "#/definitions/name"},
                      "before": {"$ref": "#/definitions/name"},
                      "after": {"$ref": "#/definitions/name"},
                      "options": {"type": ["object", "null"]}
                    }
                  }
                },
                "remove": {"description": "Passes to take out of the chain.", "type": "array", "items": {"$ref": "#/definitions/name"}},
                "strict": {"description": "Whether warnings fail the run. The same as --strict.", "type": "boolean"},
                "outputFor": {"description": "Who the results are for. The same as --for-generators, --for-docs or --for-runtime.", "enum": ["generators", "docs", "runtime"]},
                "inputs": {"description": "Files, folders and globs.", "$ref": "#/definitions/texts"},
                "exclude": {"description": "What to skip when a folder or a glob is searched.", "$ref": "#/definitions/texts"},
                "outDir": {"description": "Where results go.", "type": "string"},
                "format": {"description": "The format of the results.", "enum": ["yaml", "json"]},
                "severity": {
                  "description": "Changes the severity of a warning or an advice, by its code.",
                  "type": "object",
                  "additionalProperties": {"enum": ["off", "advice", "warning", "error"]}
                },
                "profiles": {
                  "description": "Several outputs from the same inputs. Each profile adds to this file, and writes to a folder that has its name.",
                  "type": "object",
                  "additionalProperties": {"type": ["object", "null"], "additionalProperties": false}
                },
                "overrides": {
                  "description": "Other settings for some inputs. A later override beats an earlier one.",
                  "type": "array",
                  "items": {
                    "type": "object",
                    "required": ["files"],
                    "additionalProperties": false,
                    "properties": {
                      "files": {"description": "The files, folders and globs that this override is for.", "$ref": "#/definitions/texts"},
                      "onlyProfiles": {"description": "The only profiles that are written for these inputs.", "$ref": "#/definitions/texts"}
                    }
                  }
                }
              },
              "definitions": {
                "texts": {"type": "array", "items": {"type": "string"}},
                "name": {"description": "A built-in pass, or a plugin's.", "type": "string"},
                "options": {"type": "object", "additionalProperties": {"type": ["object", "null"]}}
              }
            }
            """;

    private PipelineSchema() {}

    static ObjectNode of(PassCatalog catalog) throws IOException {
        ObjectNode schema = (ObjectNode) new ObjectMapper().readTree(OUTLINE);
        PipelineFile.PROFILE_KEYS.forEach(
                key -> schema.withObject("/properties/profiles/additionalProperties/properties/" + key)
                        .put("$ref", "#/properties/" + key));
        ObjectNode override = schema.withObject("/properties/overrides/items/properties");
        PipelineFile.OVERRIDE_KEYS.stream()
                .filter(key -> !override.has(key))
                .forEach(key -> override.putObject(key).put("$ref", "#/properties/" + key));
        catalog.names().forEach(schema.withArray("/definitions/name/examples")::add);
        for (PassCatalog.Entry entry : catalog.entries()) {
            Pass<?> pass = entry.pass();
            ObjectNode options =
                    of(OptionType.ofRecord(pass.defaults().getClass())).put("description", pass.description());
            options.putArray("type").add("object").add("null");
            schema.withObject("/definitions/options/properties").set(pass.name(), options);
            ObjectNode rule = schema.withArray("/properties/add/items/allOf").addObject();
            rule.withObject("/if/properties/pass").put("const", pass.name());
            rule.withObject("/then/properties/options").put("$ref", "#/definitions/options/properties/" + pass.name());
        }
        return schema;
    }

    private static ObjectNode of(OptionType type) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        if (type instanceof OptionType.Maybe maybe) {
            return of(maybe.inner());
        } else if (type instanceof OptionType.Choice choice) {
            ArrayNode names = schema.putArray("enum");
            choice.byName().keySet().forEach(names::add);
            // An unquoted 3.0 is a number to an editor.
            choice.byName().keySet().stream()
                    .filter(name -> name.matches("[0-9.]+"))
                    .map(BigDecimal::new)
                    .forEach(names::add);
        } else if (type instanceof OptionType.Content) {
            schema.putArray("type").add("object").add("array").add("string");
        } else if (type instanceof OptionType.Selected) {
            schema.putArray("type").add("boolean").add("array");
            schema.putObject("items").put("type", "string");
        } else if (type instanceof OptionType.ListOf list) {
            schema.put("type", "array").set("items", of(list.item()));
        } else if (type instanceof OptionType.MapOf map) {
            schema.put("type", "object").set("additionalProperties", of(map.value()));
        } else if (type instanceof OptionType.Group group) {
            schema.put("type", "object").put("additionalProperties", false);
            group.keys()
                    .forEach(key -> schema.withObjectProperty("properties")
                            .set(key.name(), of(key.type()).put("description", key.description())));
        } else {
            schema.put(
                    "type",
                    type instanceof OptionType.Flag
                            ? "boolean"
                            : type instanceof OptionType.Whole ? "integer" : "string");
        }
        return schema;
    }
}
