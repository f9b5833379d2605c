using UnityEngine;

namespace Srm.Unity
{
    /// <summary>Pins its object to a place and an attitude. The object's z axis is its nose.</summary>
    [ExecuteAlways]
    public sealed class GeoAnchor : MonoBehaviour
    {
        public Georeference Georeference;
        [Tooltip("Degrees and metres")] public Placement Placement;

        private void LateUpdate()
        {
            if (Georeference != null)
            {
                var pose = Georeference.ToScene(Placement);
                transform.SetPositionAndRotation(pose.Position.ToUnity(), pose.Rotation.ToUnity());
            }
        }
    }
}
