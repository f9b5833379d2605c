// A stand-in for the few parts of UnityEngine that the package touches. It is flat: every object is a root.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using Numerics = System.Numerics;

namespace UnityEngine
{
    public struct Vector3
    {
        public float x, y, z;

        public Vector3(float x, float y, float z) { this.x = x; this.y = y; this.z = z; }

        public static Vector3 operator +(Vector3 a, Vector3 b) => new Vector3(a.x + b.x, a.y + b.y, a.z + b.z);
    }

    public struct Quaternion
    {
        public float x, y, z, w;

        public Quaternion(float x, float y, float z, float w) { this.x = x; this.y = y; this.z = z; this.w = w; }

        private Numerics.Quaternion Value => new Numerics.Quaternion(x, y, z, w);

        public static Quaternion operator *(Quaternion a, Quaternion b)
        {
            var q = a.Value * b.Value;
            return new Quaternion(q.X, q.Y, q.Z, q.W);
        }

        public static Vector3 operator *(Quaternion q, Vector3 v)
        {
            var turned = Numerics.Vector3.Transform(new Numerics.Vector3(v.x, v.y, v.z), q.Value);
            return new Vector3(turned.X, turned.Y, turned.Z);
        }
    }

    public class Transform
    {
        public Transform root => this;

        public Vector3 position { get; set; }

        public Quaternion rotation { get; set; } = new Quaternion(0, 0, 0, 1);

        public void SetPositionAndRotation(Vector3 position, Quaternion rotation) { this.position = position; this.rotation = rotation; }
    }

    public class Scene
    {
        internal static readonly List<GameObject> Roots = new List<GameObject>();

        public GameObject[] GetRootGameObjects() => Roots.ToArray();

        /// <summary>Sends a message such as LateUpdate to every script, in the order of execution.</summary>
        public static void Send(string message)
        {
            foreach (var script in Roots.SelectMany(root => root.Scripts).OrderBy(script => script.GetType().GetCustomAttribute<DefaultExecutionOrder>()?.order ?? 0).ToArray())
            {
                script.GetType().GetMethod(message, BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.Public)?.Invoke(script, null);
            }
        }
    }

    public class GameObject
    {
        internal readonly List<MonoBehaviour> Scripts = new List<MonoBehaviour>();

        public GameObject(string name = "") { Scene.Roots.Add(this); }

        public Transform transform { get; } = new Transform();

        public Scene scene { get; } = new Scene();

        public T AddComponent<T>() where T : MonoBehaviour => (T)AddComponent(typeof(T));

        public MonoBehaviour AddComponent(Type type)
        {
            var script = (MonoBehaviour)Activator.CreateInstance(type);
            script.gameObject = this;
            Scripts.Add(script);
            return script;
        }
    }

    public class MonoBehaviour
    {
        public GameObject gameObject { get; internal set; }

        public Transform transform => gameObject.transform;

        public T GetComponent<T>() => gameObject.Scripts.OfType<T>().FirstOrDefault();
    }

    [AttributeUsage(AttributeTargets.All)]
    public class ExecuteAlways : Attribute { }

    [AttributeUsage(AttributeTargets.All)]
    public class TooltipAttribute : Attribute { public TooltipAttribute(string tooltip) { } }

    [AttributeUsage(AttributeTargets.All)]
    public class RequireComponent : Attribute { public RequireComponent(Type required) { } }

    [AttributeUsage(AttributeTargets.All)]
    public class DefaultExecutionOrder : Attribute
    {
        public DefaultExecutionOrder(int order) { this.order = order; }

        public int order { get; }
    }
}
