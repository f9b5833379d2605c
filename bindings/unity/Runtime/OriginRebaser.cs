using System;
using System.Linq;
using UnityEngine;

namespace Srm.Unity
{
    /// <summary>Keeps the origin near a focus, such as the camera, and moves the scene's objects to match.</summary>
    [RequireComponent(typeof(Georeference))]
    [DefaultExecutionOrder(-100)] // Before the anchors, which then pin themselves in full precision.
    public sealed class OriginRebaser : MonoBehaviour
    {
        public UnityEngine.Transform Focus;
        [Tooltip("Metres from the origin")] public double Distance = 2000;

        /// <summary>Gives the turn and then the move that were applied, for velocities and whatever else is in world space.</summary>
        public event Action<UnityEngine.Quaternion, Vector3> Rebased;

        private void LateUpdate()
        {
            if (Focus == null || !GetComponent<Georeference>().Follow(Focus.position, Distance, out var shift))
            {
                return;
            }

            var turn = shift.Rotation.ToUnity();
            var move = shift.Position.ToUnity();

            // A focus in another scene must move too, or the origin would chase it at every frame.
            foreach (var body in gameObject.scene.GetRootGameObjects().Select(root => root.transform).Union(new[] { Focus.root }))
            {
                body.SetPositionAndRotation((turn * body.position) + move, turn * body.rotation);
            }

            Rebased?.Invoke(turn, move);
        }
    }
}
