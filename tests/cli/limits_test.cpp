// Input past the documented limits, a display that cannot draw, and a disk that is full.
#include "tests/cli/programs.h"

#include <zlib.h>

namespace soffit::test {
namespace {

std::string littleEndian(std::uint64_t number, int bytes) {
    std::string text;
    for (int i = 0; i < bytes; ++i, number >>= 8)
        text += static_cast<char>(number & 255);
    return text;
}

/// A megabyte of blanks, packed so that it can be repeated.
std::string packedMegabyte() {
    std::vector<Bytef> blanks(megabyte, ' ');
    std::vector<Bytef> packed(megabyte);
    z_stream stream{.next_in = blanks.data(), .avail_in = megabyte, .next_out = packed.data(), .avail_out = megabyte};
    deflateInit2(&stream, 9, Z_DEFLATED, -15, 9, Z_DEFAULT_STRATEGY);
    deflate(&stream, Z_FULL_FLUSH);
    deflateEnd(&stream);
    return {packed.data(), stream.next_out};
}

/// Its model unpacks to 10 GB, whatever size it states.
std::string zipStating(std::uint64_t size) {
    const auto number = littleEndian;
    const std::string block = packedMegabyte();
    std::string packed;
    for (int i = 0; i < 10'000; ++i)
        packed += block;
    packed += number(3, 2);
    const std::string header =
        number(45, 4) + number(Z_DEFLATED, 2) + number(0, 8) + number(~0ULL, 8) + number(5, 2) + number(20, 2);
    const std::string nameAndSizes =
        "a.ifc" + number(1, 2) + number(16, 2) + number(size, 8) + number(packed.size(), 8);
    const std::string entry = "PK\3\4" + header + nameAndSizes + packed;
    const std::string directory = "PK\1\2" + number(45, 2) + header + number(0, 14) + nameAndSizes;
    return entry + directory + "PK\5\6" + number(0, 4) + number(1, 2) + number(1, 2) + number(directory.size(), 4) +
           number(entry.size(), 4) + number(0, 2);
}

class Limits : public Programs {
protected:
    [[nodiscard]] std::string refusalUnderCap(const std::string& commandLine) const {
        // A sanitizer reserves terabytes of addresses.
        const Outcome outcome =
            run(commandLine, std::string_view(SOFFIT_SANITIZERS).empty() ? "ulimit -v 4000000" : "true");
        EXPECT_EQ(outcome.exitCode, 1) << commandLine;
        return outcome.output + outcome.errors;
    }
};

} // namespace

TEST_F(Limits, ASmallZipThatUnpacksToTenGigabytesIsRefused) {
    folder.write("honest.ifczip", zipStating(10'000 * megabyte));
    EXPECT_THAT(refusalUnderCap("soffit-cli info honest.ifczip"), HasSubstr("10000 MB, and the limit is 2000 MB"));
    folder.write("lying.ifczip", zipStating(megabyte));
    EXPECT_THAT(refusalUnderCap("soffit-cli info lying.ifczip"), HasSubstr("does not have the size"));
}

TEST_F(Limits, AHugeFileIsRefusedUnread) {
    std::filesystem::resize_file(folder.write("huge.ifc", ""), 10'000 * megabyte);
    EXPECT_THAT(refusalUnderCap("soffit-cli info huge.ifc"), HasSubstr("limit for its kind is 2000 MB"));
    for (const char* command : {"solve every-form.ifc huge.ifc", "defects every-form.ifc --import huge.ifc -o a.ifc",
                                "convert every-form.ifc --extension huge.ifc -o a.ifc"})
        EXPECT_THAT(refusalUnderCap(std::string("soffit-cli ") + command), HasSubstr("limit for its kind"));
}

TEST_F(Limits, DeepNestingIsRefused) {
    const auto nested = [](std::size_t depth, char opening, char closing) {
        return std::string(depth, opening) + '1' + std::string(depth, closing);
    };
    folder.write("deep.ifc", ifcText("#1=IFCCARTESIANPOINT(" + nested(200'000, '(', ')') + ");"));
    EXPECT_THAT(refusalUnderCap("soffit-cli check deep.ifc"), HasSubstr("more than 64 brackets"));
    folder.write("deep.json", nested(200'000, '[', ']'));
    EXPECT_THAT(refusalUnderCap("soffit-cli solve every-form.ifc deep.json"), HasSubstr("64"));
    std::string lists;
    for (int i = 0; i < 200'000; ++i)
        lists += "LIST OF ";
    folder.write("deep.exp", "SCHEMA Deep; TYPE Lists = " + lists + "REAL; END_TYPE; END_SCHEMA;");
    EXPECT_THAT(refusalUnderCap("soffit-cli convert every-form.ifc --extension deep.exp -o a.ifc"),
                HasSubstr("deep.exp:1"));
    EXPECT_THAT(refusalUnderCap("soffit-cli girder new box -o a.ifc --set 'L1=" + nested(900, '(', ')') + "'"),
                HasSubstr("40"));
}

TEST_F(Limits, WhatHoldsItselfManyTimesIsReadOnce) {
    const auto repeated = [](const char* reference) {
        return fmt::format("{}", fmt::join(std::vector(300, reference), ","));
    };
    folder.write(
        "loops.ifc",
        ifcText(fmt::format(
            "#1=IFCUNITASSIGNMENT((#2));#2=IFCDERIVEDUNIT(({}),.MASSDENSITYUNIT.,$);#3=IFCDERIVEDUNITELEMENT(#2,1);"
            "#4=IFCBEAM('0000000000000000000004',$,'B',$,$,$,$,$,$);#5=IFCMATERIALLIST(({}));"
            "#6=IFCRELASSOCIATESMATERIAL('0000000000000000000006',$,$,$,(#4),#5);#7=IFCPROPERTYSINGLEVALUE('P',$,"
            "IFCLABEL('a'),$);"
            "#8=IFCCOMPLEXPROPERTY('C',$,'',(#7,{}));#9=IFCCOMPLEXPROPERTY('D',$,'',(#7));"
            "#10=IFCPROPERTYSET('0000000000000000000010',$,'S',$,(#9,#8));"
            "#11=IFCRELDEFINESBYPROPERTIES('0000000000000000000011',$,$,$,(#4),#10);",
            repeated("#3"), repeated("#5"), repeated("#8"))));
    folder.write("new.csv", "GlobalId,S.New\n0000000000000000000004,b\n");
    for (const char* options : {"-o a.csv", "--schedule -o a.csv", "--import new.csv -o a.ifc"}) {
        const Outcome outcome = run(std::string("soffit-cli properties loops.ifc ") + options);
        EXPECT_EQ(outcome.exitCode, 0) << outcome.errors;
        EXPECT_THAT(outcome.errors, HasSubstr("defined in terms of itself"));
    }
}

TEST_F(Limits, TooManyParticlesAreRefused) {
    folder.write("many.json", R"({"elements": ["Lower beam"], "kind": "solid", "particles": {"count": 1000000000}})");
    EXPECT_THAT(refusalUnderCap("soffit-cli solve every-form.ifc many.json"), HasSubstr("150000"));
}

TEST_F(Limits, ADisplayWithoutOpenGlIsToldWhatToInstall) {
    const std::string command = fmt::format("cd '{}' && xvfb-run -a -s '-screen 0 640x480x24 -extension GLX' "
                                            "'{}'/soffit every-form.ifc --screenshot a.png 2>err",
                                            toUtf8(folder.path()), SOFFIT_PROGRAMS);
    EXPECT_EQ(WEXITSTATUS(std::system(command.c_str())), 1);
    EXPECT_THAT(contentsOf(folder.path() / "err"), HasSubstr("libgl1-mesa-dri"));
}

TEST_F(Limits, ASaveThatRunsOutOfRoomLeavesTheOldFileWhole) {
    for (const std::string name : {"old.ifc", "old.ifczip", "old.glb", "old.stl"}) {
        folder.write(name, "Last week's work");
        const Outcome outcome = run("soffit-cli convert every-form.ifc -o " + name, "trap '' XFSZ; ulimit -f 2");
        EXPECT_EQ(outcome.exitCode, 1);
        EXPECT_THAT(outcome.errors, HasSubstr("Nothing was changed"));
        EXPECT_EQ(contentsOf(folder.path() / name), "Last week's work");
    }
    for (const auto& file : std::filesystem::directory_iterator(folder.path()))
        EXPECT_NE(file.path().extension(), ".part");
}

} // namespace soffit::test
