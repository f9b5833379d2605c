using UnityEngine;

namespace Srm.Unity
{
    /// <summary>Between the library's doubles and Unity's floats. The axes stay as they are.</summary>
    public static class Conversions
    {
        public static Vector3 ToUnity(this Vector3D v) => new Vector3((float)v.X, (float)v.Y, (float)v.Z);

        public static UnityEngine.Quaternion ToUnity(this Quaternion q) => new UnityEngine.Quaternion((float)q.X, (float)q.Y, (float)q.Z, (float)q.W);

        public static Vector3D ToSrm(this Vector3 v) => new Vector3D(v.x, v.y, v.z);

        public static Quaternion ToSrm(this UnityEngine.Quaternion q) => new Quaternion(q.x, q.y, q.z, q.w);
    }
}
