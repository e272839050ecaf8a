// The commands of soffit-cli, each in a file of its own.
#pragma once

#include "app/cli/command.h"

namespace soffit::cli {

Command infoCommand();
Command shapesCommand();
Command convertCommand();
Command checkCommand();
Command defectsCommand();
Command propertiesCommand();
Command schemaCommand();
Command solveCommand();
Command resultsCommand();
Command signaturesCommand();
Command staadCommand();
std::vector<Command> girderCommands();

inline std::vector<Command> allCommands() {
    std::vector<Command> commands;
    commands.push_back(infoCommand());
    commands.push_back(shapesCommand());
    commands.push_back(convertCommand());
    commands.push_back(checkCommand());
    commands.push_back(defectsCommand());
    commands.push_back(propertiesCommand());
    commands.push_back(schemaCommand());
    commands.push_back(solveCommand());
    commands.push_back(resultsCommand());
    commands.push_back(signaturesCommand());
    commands.push_back(staadCommand());
    std::ranges::copy(girderCommands(), std::back_inserter(commands));
    return commands;
}

} // namespace soffit::cli
