#include "core/analysis/result_table.h"

#include <fmt/format.h>

namespace soffit::analysis {

std::string particleTable(const Result& result) {
    std::string table = "Element,x [m],y [m],z [m],Thickness [m],ux [m],uy [m],uz [m],"
                        "sxx [Pa],syy [Pa],szz [Pa],sxy [Pa],syz [Pa],sxz [Pa],von Mises [Pa],"
                        "s1 [Pa],s2 [Pa],s3 [Pa],Stress error [Pa],exx,eyy,ezz,exy,eyz,exz,nx,ny,nz\n";
    for (PointResult particle : result.particles) {
        // A zero loses its sign, as it does in the model.
        particle.displacement.array() += 0.0;
        particle.stress.array() += 0.0;
        particle.strain.array() += 0.0;
        table += fmt::format("#{},{:.7f},{:.7g},{:.7g},{:.7g},{:.7g},{:.7g},{:.3g},{:.7g},{:.6f}\n",
                             numberOf(particle.element), fmt::join(particle.position, ","), particle.thickness,
                             fmt::join(particle.displacement, ","), fmt::join(particle.stress, ","), particle.vonMises,
                             fmt::join(particle.principalStresses, ","), particle.stressError,
                             fmt::join(particle.strain, ","), fmt::join(particle.normal, ","));
    }
    return table;
}

} // namespace soffit::analysis
