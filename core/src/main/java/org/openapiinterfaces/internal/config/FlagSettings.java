package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.tree.Format;

/** The settings that the command's flags or Maven's parameters give. They are the last layer. */
public record FlagSettings(
        List<PassFlag> passes, Optional<OutputFor> outputFor, Optional<Format> format, boolean strict) {

    public static final FlagSettings NONE = new FlagSettings(List.of(), Optional.empty(), Optional.empty(), false);

    Layer layer(PassCatalog catalog) {
        JsonNode unwritten = MissingNode.getInstance();
        List<Setting> settings = new ArrayList<>();
        outputFor.ifPresent(chosen -> settings.add(new Setting.ChooseOutputFor(chosen, unwritten)));
        for (PassFlag flag : passes) {
            Pass<?> pass = catalog.find(flag.pass()).orElseThrow().pass();
            settings.add(
                    flag.effect() == PassFlag.Effect.ADD
                            ? new Setting.Add(pass, unwritten, flag.written(unwritten), Place.USUAL)
                            : new Setting.Require(
                                    pass, unwritten, flag.written(unwritten), flag.effect() == PassFlag.Effect.EXTEND));
        }
        format.ifPresent(chosen -> settings.add(new Setting.ChooseFormat(chosen, unwritten)));
        if (strict) {
            settings.add(new Setting.ChooseStrict(true, unwritten));
        }
        return new Layer(Path.of(""), settings);
    }
}
