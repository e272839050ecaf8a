// soffit-cli: parses the command line, runs one command, and turns its outcome into an exit code.
#include "app/cli/commands.h"
#include "core/base/version.h"

#include <CLI/CLI.hpp>

#include <cstdio>

namespace soffit::cli {
namespace {

constexpr int refused = 1;
constexpr int wrongUsage = 2;

void declare(CLI::App& parser, const Option& option) {
    if (option.kind == Option::Kind::Flag) {
        parser.add_flag(option.name)->description(option.help);
        return;
    }
    CLI::Option* declared = parser.add_option(option.name)->description(option.help);
    declared->required(option.kind == Option::Kind::Required);
    if (option.kind == Option::Kind::Repeated) declared->take_all()->allow_extra_args(!option.name.starts_with('-'));
    if (!option.choices.empty()) declared->transform(CLI::IsMember(option.choices, CLI::ignore_case));
}

std::string examplesOf(const Command& command, std::size_t most) {
    std::string lines;
    for (const std::string& example : command.examples | std::views::take(most))
        lines += "\n  soffit-cli " + command.name + ' ' + example;
    return lines;
}

int run(int count, char** words) {
    CLI::App parser("Soffit's command line, for IFC bridge models. Numbers are SI, in the IFC world frame.",
                    "soffit-cli");
    parser.set_version_flag("--version", std::string("Soffit ") + programVersion());
    parser.require_subcommand(1);
    const std::vector<Command> commands = allCommands();
    std::map<const CLI::App*, const Command*> declared;
    std::string firstExamples;
    for (const Command& command : commands) {
        firstExamples += examplesOf(command, 1);
        // "girder new" belongs to "girder", which only gathers such commands.
        const std::size_t blank = command.name.find(' ');
        CLI::App& parent = blank == std::string::npos ? parser : *parser.get_subcommand(command.name.substr(0, blank));
        CLI::App* subcommand = parent.add_subcommand(command.name.substr(blank + 1), command.help);
        subcommand->require_subcommand(command.run ? 0 : 1);
        if (command.run) subcommand->footer("Examples:" + examplesOf(command, command.examples.size()));
        declared[subcommand] = &command;
        for (const Option& option : command.options)
            declare(*subcommand, option);
    }
    // Commands that were added after this would inherit it.
    parser.footer("Examples:" + firstExamples);
    if (count > 1 && words[1][0] != '-' && std::ranges::count(commands, words[1], &Command::name) == 0)
        throw UsageError(std::string("There is no command '") + words[1] + "'.");
    try {
        parser.parse(count, words);
    } catch (const CLI::ParseError& error) {
        return parser.exit(error) == 0 ? 0 : wrongUsage;
    }
    const CLI::App* chosen = &parser;
    while (!chosen->get_subcommands().empty())
        chosen = chosen->get_subcommands().front();
    const Command& command = *declared.at(chosen);
    std::map<std::string, std::vector<std::string>> values;
    for (const Option& option : command.options)
        values[option.name] = chosen->get_option(option.name)->results();
    const int exitCode = command.run(Arguments(std::move(values)));
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
        throw Refusal({}, Text("The result could not be written to standard output."),
                      Text("Check the free space on the disk."));
    return exitCode;
}

} // namespace
} // namespace soffit::cli

int main(int count, char** words) {
    using namespace soffit;
    try {
        return cli::run(count, words);
    } catch (const cli::UsageError& error) {
        std::fprintf(stderr, "%s\nRun with --help for more information.\n", error.what());
        return cli::wrongUsage;
    } catch (const Refusal& refusal) {
        std::fprintf(stderr, "%s\n", refusal.what());
    } catch (const std::bad_alloc&) {
        std::fputs("error: There is not enough memory. Close other programs, or use a smaller model.\n", stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: Soffit failed: %s. Please report this, with the model.\n", error.what());
    }
    return cli::refused;
}
