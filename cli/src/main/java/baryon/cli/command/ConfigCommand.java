package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Table;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.project.Project;
import baryon.core.report.Warnings;
import baryon.core.settings.Setting;
import baryon.core.settings.SettingKey;
import baryon.core.settings.Settings;
import baryon.core.settings.SettingsEditor;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

final class ConfigCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.argument("KEY", "0..1", "The setting to show or change; all are shown when none is named.")
                .argument(
                        "VALUE",
                        "0..*",
                        "Its new value; several for a list. Goes to the project's file, or with --global or"
                                + " outside a project to the user's.")
                .flag("--unset", "Remove KEY from that file.")
                .flag("--json", "Print as JSON.")
                .example("baryon config")
                .example("baryon config use_local_repo true")
                .example("baryon config --global registries https://packages.example.org/");
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<String> words = new ArrayList<>(call.arguments());
        // Other tools have taught people to say what they are about to do.
        String action =
                !words.isEmpty() && List.of("get", "set", "unset", "list").contains(words.get(0))
                        ? words.remove(0)
                        : "";
        boolean unset = call.has("--unset") || action.equals("unset");
        if (unset ? words.size() != 1 : action.equals("set") && words.size() < 2) {
            throw new BaryonException(
                    ExitCode.USAGE, unset ? "name the one setting to unset" : "name a setting and its value");
        }
        SettingKey key = words.isEmpty() ? null : SettingKey.named(words.get(0));
        if (key != null && (unset || words.size() > 1)) {
            try (Closeable unused = SettingsEditor.takeTurn(call.host())) {
                change(key, words.subList(1, words.size()), call);
            }
        } else {
            show(key, call);
        }
        return 0;
    }

    private static void change(SettingKey key, List<String> values, Invocation call) throws IOException {
        Project project = call.project();
        boolean global = project.global() || !project.exists();
        Path file = global ? Settings.globalFile(call.host()) : Settings.projectFile(project.folder());
        if (values.isEmpty()) {
            SettingsEditor.unset(file, key.key());
        } else {
            boolean beside = Disk.real(call.host().workingDirectory()).equals(file.getParent());
            List<String> typed = values.stream()
                    .map(value -> beside ? value : anchored(key, value, call))
                    .toList();
            SettingsEditor.set(file, key.key(), String.join(",", typed));
            if (!global) {
                Settings.load(call.host(), project.folder(), Map.of(), new Warnings())
                        .trust()
                        .grant(key);
            }
        }
        call.terminal().note((values.isEmpty() ? "Unset " : "Set ") + key.key() + " in " + file);
    }

    /** A relative path in a settings file starts at that file, while the user typed it from where they stand. */
    private static String anchored(SettingKey key, String value, Invocation call) {
        boolean path =
                switch (key) {
                    case REPOSITORY_PATH, SHARED_REPOSITORIES, REGISTRIES, QUARKS_DIRECTORY -> !value.isEmpty();
                    case USE_SCLANG -> value.contains("/") || value.contains("\\");
                    default -> false;
                };
        boolean list = value.startsWith("[") || value.contains(",");
        return path && !list && !value.startsWith("~") ? call.location(value) : value;
    }

    private static void show(@Nullable SettingKey only, Invocation call) throws IOException {
        Table table = new Table();
        List<Json> objects = new ArrayList<>();
        for (Setting setting : call.workspace().settings().all()) {
            if (only == null || setting.key().equals(only.key())) {
                table.row(setting.key(), setting.value(), "(" + setting.origin() + ")");
                objects.add(new Json()
                        .put("key", setting.key())
                        .put("value", setting.value())
                        .put("origin", setting.origin()));
                if (only != null && !call.has("--json")) {
                    call.terminal().print(setting.value());
                    call.terminal().note("(" + setting.origin() + ")");
                    return;
                }
            }
        }
        if (call.has("--json")) {
            Json.print(new Json().put("settings", objects), call.terminal());
        } else {
            table.print(call.terminal());
        }
    }
}
